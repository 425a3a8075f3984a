-- Helpers for every stage, and the state that one stage leaves for the next.
local shared = { headings = pandoc.List(), linked = {} }

-- The build reads these lines, finds the text in the report and fails with its line.
function shared.complain(kind, text, detail)
  io.stderr:write("MEMORIA-ERROR " .. kind .. " " .. text:gsub("\n.*", "") .. "\t" .. (detail or "") .. "\n")
  shared.failed = true
end

function shared.read(path)
  return pandoc.system.read_file(path)
end

function shared.markdown(text)
  return pandoc.read(text, "markdown-auto_identifiers").blocks
end

-- Our own Markdown uses none of these, which pandoc would try at every paragraph.
local UNUSED = { "auto_identifiers", "simple_tables", "multiline_tables", "grid_tables", "definition_lists",
  "line_blocks", "citations", "raw_html", "raw_tex", "latex_macros", "footnotes", "inline_notes", "example_lists",
  "implicit_header_references", "shortcut_reference_links", "yaml_metadata_block", "pandoc_title_block" }

function shared.generated(text)
  return pandoc.read(text, "markdown-" .. table.concat(UNUSED, "-")).blocks
end

function shared.inlines(text)
  return pandoc.utils.blocks_to_inlines(shared.markdown(text))
end

function shared.unquoted(text)
  return (text:gsub("%%(%x%x)", function(code) return string.char(tonumber(code, 16)) end))
end

function shared.div(class, content, identifier)
  return pandoc.Div(content, pandoc.Attr(identifier or "", { class }))
end

function shared.joined(...)
  local all = pandoc.List()
  for _, part in ipairs({ ... }) do
    all:extend(part)
  end
  return all
end

-- A heading's text, for the table of contents.
function shared.listed(header)
  return header.content:walk({ Note = function() return {} end, Link = function(link) return link.content end })
end

-- Removes the paragraph that closes a figure's or table's block, unless it is a picture, and gives its text.
function shared.take_caption(blocks)
  local last = #blocks > 1 and blocks[#blocks]
  if last and last.t == "Para" and last.content[1].t ~= "Image" then return blocks:remove().content end
end

-- Cuts a formula before each of the `signs` that is outside every group and bracket.
function shared.cut_before(tex, signs)
  local found, depth, start, index = {}, 0, 1, 1
  while index <= #tex do
    local token = tex:match("^\\%a+", index) or tex:match("^\\?.", index)
    if token == "{" or token == "(" or token == "\\left" then depth = depth + 1 end
    if token == "}" or token == ")" or token == "\\right" then depth = depth - 1 end
    if depth == 0 and index > start and signs[token] and not tex:sub(start, index - 1):match("[_^=]%s*$") then
      found[#found + 1], start = tex:sub(start, index - 1), index
    end
    index = index + #token
  end
  found[#found + 1] = tex:sub(start)
  return found
end

local VERDICTS = { "pass", "fail", "not_checked", "not_applicable" }

function shared.verdict(element)
  return pandoc.List(VERDICTS):find_if(function(name) return element.classes:includes(name) end)
end

-- The cover's closing remarks: the abstract, a repealed code, a verdict that is not CUMPLE.
function shared.remarks()
  local frame = shared.frame
  local blocks = shared.abstract
  if frame.repealed ~= "" then
    blocks:insert(shared.div("notice", { pandoc.Para(frame.repealed) }))
  end
  return blocks .. shared.generated(frame.alarm)
end

return shared
