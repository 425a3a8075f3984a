-- Gives a table the width of the text, or half if it holds little, shared out by what its columns hold.
-- Also gives its height, roughly, if that can be told.
local LINE = 104 -- characters of table text across the page
local ROW, EXTRA_LINE = 5.2, 3.8 -- millimetres

-- Formulas and verdicts as text of about their width. Anything but running text has a height that we cannot tell.
local only_text
local function not_text() only_text = false end
local AS_TEXT = {
  Image = not_text, LineBreak = not_text, RawInline = not_text, Para = not_text, CodeBlock = not_text,
  RawBlock = not_text, BulletList = not_text, OrderedList = not_text, Table = not_text,
  Math = function(math)
    if math.mathtype == "DisplayMath" then not_text() end
    local bare = math.text:gsub("\\text", ""):gsub("\\[lg]eq", "="):gsub("\\%a+", "x"):gsub("[{}_^ \\]", "")
    return pandoc.Str((bare:gsub("[=<>]", "= "))) -- a formula may break after a relation
  end,
  Span = function(span)
    if span.classes[1] == "verdict" then
      return pandoc.Str(("x"):rep(#pandoc.utils.stringify(span) * 5 // 4 + 1))
    end
  end,
}

local function height(lengths, widths)
  local total = 0
  for _, row in ipairs(lengths) do
    local lines = 1
    for column, length in ipairs(row) do lines = math.max(lines, math.ceil(length / widths[column])) end
    total = total + ROW + (lines - 1) * EXTRA_LINE
  end
  return total
end

return function(element)
  local specs = element.colspecs
  local widest, longest_word, held, lengths = {}, {}, {}, {}
  for column = 1, #specs do widest[column], longest_word[column], held[column] = 3, 3, 1 end
  local function measure(rows)
    for _, row in ipairs(rows) do
      lengths[#lengths + 1] = {}
      for column, cell in ipairs(row.cells) do
        local text = pandoc.utils.stringify(cell)
        local length = utf8.len(text) + 3
        lengths[#lengths][column] = length
        widest[column], held[column] = math.max(widest[column], length), held[column] + length
        for word in text:gmatch("[^ ]+") do
          longest_word[column] = math.max(longest_word[column], utf8.len(word) + 4)
        end
      end
    end
  end
  only_text = true
  local plain = element:walk(AS_TEXT)
  measure(plain.head.rows)
  for _, body in ipairs(plain.bodies) do measure(body.body) end

  -- Narrow the widest columns, which wrap, until the table fits. Those that hold more text keep more
  -- width: in proportion to its square root, which gives the fewest lines.
  local least = math.min(table.unpack(held))
  local cap, widths, total = LINE, {}, 0
  repeat
    total = 0
    for column = 1, #specs do
      local allowed = cap * math.sqrt(held[column] / least)
      widths[column] = math.max(math.min(widest[column], allowed), longest_word[column])
      total = total + widths[column]
    end
    cap = cap - 0.25
  until total <= LINE or cap <= 0
  local asked = {}
  for share in (element.attributes["tbl-colwidths"] or ""):gmatch("[%d.]+") do asked[#asked + 1] = share / 100 end
  element.attributes["tbl-colwidths"] = nil
  for column, spec in ipairs(specs) do
    specs[column] = { spec[1], asked[column] or math.floor(1000 * widths[column] / total) / 1000 }
  end
  element.colspecs = specs
  if total < LINE / 3 then element.attributes["data-width"] = "0.5" end
  if total > LINE then element.attributes["data-shrink"] = ("%.2f"):format(LINE / total) end
  return element, only_text and #asked == 0 and ("%.0f"):format(height(lengths, widths)) or nil
end
