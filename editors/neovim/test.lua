-- Drives the server through Neovim's own client, in an empty folder. .ci/editors runs it.
local PATIENCE_MILLIS = 60000

local function same(actual, expected)
  assert(
    vim.deep_equal(actual, expected),
    "expected " .. vim.inspect(expected) .. " but got " .. vim.inspect(actual)
  )
end

local function eventually(observe, expected)
  vim.wait(PATIENCE_MILLIS, function()
    return vim.deep_equal(observe(), expected)
  end, 20)
  same(observe(), expected)
end

-- Each problem as its tag and the text that Neovim underlines.
local function problems()
  return vim.tbl_map(function(found)
    local line = vim.fn.getline(found.lnum + 1)
    return found.code .. " " .. line:sub(found.col + 1, found.end_col)
  end, vim.diagnostic.get(0))
end

local function move_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern .. " is not in the buffer")
end

local function ask(method, params)
  local answers = assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE_MILLIS))
  local _, answer = next(answers)
  same(answer.error, nil)
  return answer.result
end

local function at_cursor(method)
  return ask(method, vim.lsp.util.make_position_params(0, "utf-16"))
end

local function fields(items, name)
  return vim.tbl_map(function(item)
    return item[name]
  end, items)
end

-- Neovim reads on_exit when it starts a client, so it must be in the configuration by then.
local status
local starter = vim.lsp.start and "start" or "start_client"
local start = vim.lsp[starter]
vim.lsp[starter] = function(config)
  config.on_exit = function(code)
    status = code
  end
  return start(config)
end

local function run()
  vim.fn.writefile({ "const P = 7" }, "größe.interp")
  vim.cmd("edit größe.interp")
  same(vim.bo.filetype, "interp")

  -- Unsaved text, after characters whose lengths in bytes, code points and UTF-16 all differ.
  vim.fn.append(1, "/* 😀é */ poly line mod p from 0 values <1, 3>")
  eventually(problems, { "UnknownName p" })

  move_to([[mod \zsp]])
  local params = vim.lsp.util.make_range_params(0, "utf-16")
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", params)[1].edit, "utf-16")
  same(vim.fn.getline(2), "/* 😀é */ poly line mod P from 0 values <1, 3>")
  eventually(problems, {})

  move_to("line")
  same(
    at_cursor("textDocument/hover").contents.value,
    "```interp\nline(x) = 2x + 1\n```\nDegree 1 modulo 7.\n\nClass `Line`."
  )

  move_to([[mod \zsP]])
  local offered = fields(at_cursor("textDocument/completion"), "label")
  assert(vim.tbl_contains(offered, "P") and vim.tbl_contains(offered, "goldilocks"))
  vim.lsp.buf.definition()
  eventually(function()
    return vim.api.nvim_win_get_cursor(0)
  end, { 1, 6 })

  -- Neovim does not tell the server of these changes on disk.
  vim.fn.append(2, 'poly data over Q through "points.csv" degree 1')
  eventually(problems, { 'MissingFile "points.csv"' })
  vim.fn.writefile({ "1,1", "2,4", "3,9" }, "points.csv")
  eventually(problems, { "WrongDegree 1" })
  vim.fn.writefile({ "1,1", "2,4", "3,7" }, "points.csv")
  eventually(problems, {})

  local document = { textDocument = vim.lsp.util.make_text_document_params() }
  same(fields(ask("textDocument/documentSymbol", document), "name"), { "P", "line", "data" })

  vim.fn.append(3, "poly half(n) over Q = sum(i in 1..n/2, i)")
  eventually(function()
    return fields(vim.diagnostic.get(0), "severity")
  end, { vim.diagnostic.severity.WARN })

  local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  if vim.fn.has("nvim-0.11") == 1 then
    client:stop()
  else
    client.stop()
  end
  eventually(function()
    return status
  end, 0)
end

local passed, failure = xpcall(run, debug.traceback)
io.stderr:write(passed and vim.fn.execute("version"):match("NVIM %S+") .. ": passed" or failure, "\n")
vim.cmd(passed and "quitall!" or "cquit")
