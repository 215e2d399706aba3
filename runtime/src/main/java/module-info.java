/** Exact polynomial interpolation: the annotation, the fields, the polynomials and the methods. */
@org.jspecify.annotations.NullMarked
module dev.interp.runtime {
  requires static org.jspecify;

  exports dev.interp;
  exports dev.interp.field;
  exports dev.interp.method;
  exports dev.interp.poly;
  exports dev.interp.shard;
  exports dev.interp.support;
}
