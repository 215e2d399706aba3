/*
 * The Interp language.
 *
 * A file is a sequence of statements, which SourceParser asks for one at a time so that it can go
 * on after an error. The actions build the syntax tree directly, with the methods of TreeBuilder:
 * a parse tree of a million points would take gigabytes. Every decision needs one token of
 * lookahead, except that a list's last comma needs two. No rule says what may follow a statement, so
 * what is optional at its end is written with '?': an empty alternative would match only at the end
 * of the file.
 *
 * The lexer sees only ASCII. FoldedChars maps look-alikes to it, other letters to 'z' and
 * everything else to '?'. SourceLexer adds what depends on the token before: the point that ends
 * 1900. and the product in 5x. PastedLists marks the first token of another system's list.
 */
grammar Interp;

options {
  superClass = TreeBuilder;
  caseInsensitive = true;
}

@parser::header {
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.grammar.tree.Nodes;
import dev.interp.grammar.tree.Statement;
import java.util.Optional;
}

tokens { TOUCH, PASTED }

statement returns [Statement value]
  : packageStatement { $value = $packageStatement.value; }
  | constStatement   { $value = $constStatement.value; }
  | PRIVATE { markPrivate(); } declaration { $value = $declaration.value; }
  | declaration      { $value = $declaration.value; }
  | assertStatement  { $value = $assertStatement.value; }
  ;

declaration returns [Statement value]
  : polyStatement  { $value = $polyStatement.value; }
  | basisStatement { $value = $basisStatement.value; }
  | fieldStatement { $value = $fieldStatement.value; }
  ;

packageStatement returns [Statement value] locals [StringBuilder path = new StringBuilder()]
  : PACKAGE first=name { extendPath($path, $first.value); }
    ('.' next=name { extendPath($path, $next.value); })*
    { $value = new Statement.PackageName($first.value.offset(), $path.toString()); }
  ;

constStatement returns [Statement value]
  : CONST declaredName { noteNumber($declaredName.value); } '=' expression
    { $value = new Statement.Constant($declaredName.value, statementSpan(), $expression.value); }
  ;

polyStatement returns [Statement value] locals [Expression.Name parameter]
  : POLY declaredName { noteFunction($declaredName.value); }
    ('(' name { refuseSecondVariable(); } ')' { noteNumber($parameter = $name.value); })?
    field definition degree
    { $value = new Statement.Poly($declaredName.value, statementSpan(), isPrivate(),
          Optional.ofNullable($parameter), $field.value, $definition.value, $degree.value); }
  ;

basisStatement returns [Statement value] locals [Nodes targets]
  : BASIS declaredName field ON on=nodes before=degree
    (AT at=nodes { $targets = $at.value; } after=degree)?
    { $value = new Statement.Basis($declaredName.value, statementSpan(), isPrivate(),
          $field.value, $on.value, Optional.ofNullable($targets),
          $targets == null ? $before.value : oneDegree($before.value, $after.value)); }
  ;

fieldStatement returns [Statement value] locals [Expression.Name parameter]
  : FIELD declaredName ('(' name ')' { noteNumber($parameter = $name.value); })? field
    { $value = new Statement.Field($declaredName.value, statementSpan(), isPrivate(),
          Optional.ofNullable($parameter), $field.value); }
  ;

assertStatement returns [Statement value]
  : ASSERT left=expression '==' right=expression
    { $value = new Statement.Assertion(offset($ASSERT), $left.value, $right.value); }
  ;

field returns [FieldClause value] locals [Expression polynomial]
  : MOD expression { $value = new FieldClause.Modulo($expression.value); }
  | OVER
    ( Q { $value = new FieldClause.Rationals(); }
    | GF '(' size=expression (',' given=expression { $polynomial = $given.value; })? ')'
      { $value = new FieldClause.Galois($size.value, Optional.ofNullable($polynomial)); }
    )
  ;

definition returns [Definition value]
  : THROUGH { markPastedPoints(); }
    ( points { $value = $points.value; }
    | STRING { $value = dataFile($STRING, Optional.empty()); }
    | PASTED { $value = pasted($PASTED, Optional.empty()); }
    )
  | FROM expression VALUES { markPastedValues(); }
    ( numbers { $value = new Definition.Values($expression.value, $numbers.value); }
    | STRING { $value = dataFile($STRING, Optional.of($expression.value)); }
    | PASTED { $value = pasted($PASTED, Optional.of($expression.value)); }
    )
  | '=' expression { $value = new Definition.Formula($expression.value); }
  ;

degree returns [Optional<Expression> value = Optional.empty()]
  : (DEGREE expression { $value = Optional.of($expression.value); })?
  ;

// A lone expression must be roots(n, g) or c * roots(n, g), where "roots" may also be a constant.
nodes returns [Nodes value] locals [Expression end]
  : ( numbers { $value = $numbers.value; }
    | first=expression ('..' last=expression { $end = $last.value; })?
      { $value = $end == null ? roots($first.value) : new Nodes.Range($first.value, $end); }
    )
    (BITREVERSED { $value = new Nodes.BitReversed(offset($BITREVERSED), $value); })?
  ;

points returns [Definition value]
  locals [List<Expression> xs = new ArrayList<>(), List<Expression> ys = new ArrayList<>()]
  : open=('<' | '[' | '{') { beginList($open); }
    (point[$xs, $ys] (',' point[$xs, $ys])* ','?)?
    { requireCloser($open); } ('>' | ']' | '}')
    { $value = new Definition.Through(offset($open), $xs, $ys); }
  ;

point[List<Expression> xs, List<Expression> ys]
  : open=('(' | '[' | '{') item[$xs] ',' item[$ys] { requireCloser($open); } (')' | ']' | '}')
  ;

numbers returns [Nodes.Listed value] locals [List<Expression> items = new ArrayList<>()]
  : open=('<' | '[' | '{') { beginList($open); }
    (listed[$items] (',' listed[$items])* ','?)?
    { requireCloser($open); } ('>' | ']' | '}')
    { $value = new Nodes.Listed(offset($open), $items); }
  ;

listed[List<Expression> items]
  @init { watchForMissingComma(); }
  : item[$items]
  ;

item[List<Expression> items]
  : expression { append($items, $expression.value); }
  ;

expression returns [Expression value] locals [List<Expression.Link> links]
  : first=term (op=('+' | '-') next=term { $links = link($links, $op, $next.value); })*
    { $value = chain(offset($start), $first.value, $links); }
  ;

term returns [Expression value] locals [List<Expression.Link> links]
  : first=factor
    ( op=('*' | '/') next=factor { $links = link($links, $op, $next.value); }
    | { requireCoefficient($first.value, $links); }
      op=TOUCH next=factor { $links = link($links, $op, $next.value); }
    )*
    { $value = chain(offset($start), $first.value, $links); }
  ;

// Every recursion in the grammar passes through this rule, so it alone counts the nesting.
factor returns [Expression value]
  @init { descend(); }
  @after { ascend(); }
  : sign=('+' | '-') operand=factor { $value = signed($sign, $operand.value); }
  | atom { $value = $atom.value; watchForFloorDivision(); }
    (('^' | '**') exponent=factor { $value = power(offset($start), $value, $exponent.value); })?
  ;

atom returns [Expression value]
  : NUMBER { $value = literal($NUMBER); }
  | '(' expression ')' { $value = bracketed($expression.value); }
  | name { $value = $name.value; } (call[$name.value] { $value = $call.value; })?
  ;

// One rule for f(x), binomial(e, k) and sum(i in a..b, e), since a poly may be called "sum".
call[Expression.Name function] returns [Expression value]
  locals [List<Expression> arguments = new ArrayList<>()]
  : '(' first=expression { refuseForeignSum($function); }
    ( IN { noteNumber($first.value); } from=expression '..' to=expression ',' body=expression
      { $value = sum($function, $first.value, $from.value, $to.value, $body.value); }
    | { append($arguments, $first.value); } (',' item[$arguments])*
      { $value = call($function, $arguments); }
    )
    ')'
  ;

declaredName returns [Expression.Name value]
  : name { $value = declare($name.value); }
  ;

name returns [Expression.Name value]
  @init { refuseStartOfStatement(); }
  : word=( NAME | PACKAGE | CONST | POLY | BASIS | ASSERT | MOD | OVER | Q | GF | THROUGH | FROM
         | VALUES | DEGREE | ON | AT | BITREVERSED | IN | PRIVATE )
    { $value = name($word); }
  ;

PACKAGE     : 'package';
CONST       : 'const';
PRIVATE     : 'private';
POLY        : 'poly';
BASIS       : 'basis';
ASSERT      : 'assert';
MOD         : 'mod';
OVER        : 'over';
Q           : 'Q';
GF          : 'GF';
THROUGH     : 'through';
FROM        : 'from';
VALUES      : 'values';
DEGREE      : 'degree';
ON          : 'on';
AT          : 'at';
BITREVERSED : 'bitreversed';
IN          : 'in';

OPEN_LIST    : '<';
CLOSE_LIST   : '>';
OPEN_SQUARE  : '[';
CLOSE_SQUARE : ']';
OPEN_CURLY   : '{';
CLOSE_CURLY  : '}';
OPEN         : '(';
CLOSE        : ')';
COMMA        : ',';
SEMICOLON    : ';';
PLUS         : '+';
MINUS        : '-';
TIMES        : '*';
DIVIDE       : '/';
CARET        : '^';
STARS        : '**';
ASSIGN       : '=';
EQUALS       : '==';
RANGE        : '..';
ELLIPSIS     : '...' '.'*;

NAME : [a-z_] [a-z_0-9]*;

// The lexer takes this word for a name. Tokens makes it a keyword where it begins a statement.
FIELD : 'field';

NUMBER
  : '0x' [0-9a-f] ('_'* [0-9a-f])*
  | '0b' [01] ('_'* [01])*
  | (DIGITS ('.' DIGITS)? | '.' DIGITS) EXPONENT?
  | DIGITS '.' EXPONENT
  ;
fragment EXPONENT : 'e' [+-]? DIGITS;

fragment DIGITS : [0-9] ('_'* [0-9])*;

STRING          : '"' ~["\n]* '"';
UNCLOSED_STRING : '"' ~["\n]*;

SPACE            : [ \t\n]+ -> skip;
LINE_COMMENT     : ('//' | '#') ~'\n'* -> skip;
BLOCK_COMMENT    : COMMENT_START '*'+ '/' -> skip;
UNCLOSED_COMMENT : COMMENT_START '*'*;

fragment COMMENT_START : '/*' (~'*' | '*'+ ~[*/])*;

// The parser, which knows what was expected, reports a stray character.
STRAY : .;
