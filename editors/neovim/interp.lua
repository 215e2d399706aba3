-- Starts `interp lsp` for .interp files. One server serves all of them.
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.interp",
  command = "set filetype=interp",
})

vim.api.nvim_create_autocmd("FileType", {
  pattern = "interp",
  callback = function()
    local config = { name = "interp", cmd = vim.g.interp_lsp or { "interp", "lsp" } }
    vim.bo.commentstring = "// %s"
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    if not (client and vim.lsp.get_client_by_id(client)) then
      client = (vim.lsp.start or vim.lsp.start_client)(config)
    end
    if client then
      vim.lsp.buf_attach_client(0, client)
    end
  end,
})
