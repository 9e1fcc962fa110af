-- Attaches BorrowCheck to Java buffers. Works with Neovim 0.7 and later.
-- Copy it to ~/.config/nvim/plugin/. It expects `borrowcheck` on the PATH;
-- otherwise set vim.g.borrowcheck_cmd = { "java", "-jar", "/path/to/borrowcheck.jar", "lsp" }.
local client

vim.api.nvim_create_autocmd("FileType", {
  pattern = "java",
  callback = function(event)
    local config = {
      name = "borrowcheck",
      cmd = vim.g.borrowcheck_cmd or { "borrowcheck", "lsp" },
      root_dir = vim.fn.getcwd(),
      init_options = vim.g.borrowcheck_settings,
    }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
