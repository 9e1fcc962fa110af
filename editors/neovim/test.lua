-- Drives the language server through Neovim's own client. Run it with editors/neovim/test.

local function await(what, condition)
  local done = vim.wait(60000, condition, 20)
  assert(done, what .. "; the diagnostics are " .. vim.inspect(vim.diagnostic.get(0)))
  print("ok: " .. what .. "\n")
end

local function await_codes(what, expected)
  await(what, function()
    local codes = vim.tbl_map(function(diagnostic)
      return diagnostic.code or diagnostic.user_data.lsp.code
    end, vim.diagnostic.get(0))
    table.sort(codes)
    return vim.deep_equal(codes, expected)
  end)
end

local function row_of(text)
  local row = vim.fn.search("\\V" .. text, "cw")
  assert(row > 0, "the buffer lacks " .. text)
  return row
end

local function replace(text, replacement)
  local row = row_of(text)
  local line = vim.fn.getline(row):gsub(vim.pesc(text), replacement)
  vim.api.nvim_buf_set_lines(0, row - 1, row, true, { line })
end

-- Picks from the menu of code actions at the finding, as a user would.
local function choose_action(title)
  row_of("stock.keySet()")
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title) then
        return choose(item)
      end
    end
  end
  vim.lsp.buf.code_action()
end

local function run()
  vim.cmd("edit Inventory.java")
  await_codes("a finding appears on open", { "GuardedStateEscape" })

  replace("return Collections", "/* 😀 é */ return Collections")
  await("its range is exact after characters outside ASCII", function()
    local found = vim.diagnostic.get(0)[1]
    return found
      and vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
        == "return Collections.unmodifiableSet(stock.keySet());"
  end)

  replace("(item, 0)", "(item, ")
  await_codes("it stays beside a syntax error", { "GuardedStateEscape", "NotChecked" })
  replace("(item, ;", "(item, 0);")
  await_codes("the notice goes with the error", { "GuardedStateEscape" })

  choose_action("^Suppress")
  await_codes("the suppression hides it", {})
  replace('@SuppressWarnings("GuardedStateEscape")', "")
  await_codes("it returns without the suppression", { "GuardedStateEscape" })

  choose_action("[Cc]opy")
  await_codes("the quick fix ends it", {})
  row_of("import java.util.LinkedHashSet;")

  local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
  vim.lsp.stop_client(client.id)
  await("the server stops when asked", function()
    return vim.lsp.client_is_stopped(client.id)
  end)
end

local passed, failure = pcall(run)
if not passed then
  print("FAILED: " .. failure .. "\n")
end
vim.cmd(passed and "qall!" or "cquit")
