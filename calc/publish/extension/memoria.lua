-- Turns a report into a memoria. It resolves references and callouts itself, before Quarto would, so that
-- pandoc alone and Quarto give the same document.
local folder = PANDOC_SCRIPT_FILE:match("^(.*[/\\])") or ""
local shared = dofile(folder .. "shared.lua")
shared.folder = folder

local function stage(name, ...)
  return dofile(folder .. name .. ".lua")(shared, ...)
end

-- `memoria build` names the frame. Under a plain `quarto render` the report's kernel has just left it.
local function frame_text(meta)
  if meta["memoria-frame"] then return shared.read(pandoc.utils.stringify(meta["memoria-frame"])) end
  local stem = pandoc.path.split_extension(pandoc.path.filename(quarto.doc.input_file))
  local path = ".memoria/" .. stem .. ".json"
  if not pandoc.path.exists(path) then
    io.stderr:write("ERROR: la memoria debe importar calc y ejecutarse cada vez, sin freeze ni cache.\n")
    os.exit(1)
  end
  local text = shared.read(path)
  os.remove(path)
  return text
end

local function read_frame(meta)
  local frame = pandoc.json.decode(frame_text(meta), false)
  meta["memoria-frame"] = nil
  return frame
end

-- The contents were listed before their references and citations had a text.
local function relist_headings(body)
  local titles = {}
  body:walk({ Header = function(header) titles[header.identifier] = shared.listed(header) end })
  for _, heading in ipairs(shared.headings) do heading.title = titles[heading.id] end
end

function Pandoc(doc)
  shared.frame = read_frame(doc.meta)
  shared.format = FORMAT:match("html") or FORMAT
  shared.header = doc.meta["memoria-header"] or doc.meta -- `memoria build` keeps it from Quarto
  shared.citations = stage("citations", shared.header)
  local body = stage("references")(stage("content")(doc.blocks))
  if shared.failed then os.exit(1) end
  body = shared.citations.resolved(body)
  if shared.headings_cite then relist_headings(body) end
  shared.abstract = body:remove(1).content
  for _, key in ipairs({ "memoria-header", "bibliography", "csl", "references", "nocite" }) do doc.meta[key] = nil end
  doc.meta.lang = shared.frame.language
  doc.blocks = stage(shared.format)(body, doc.meta)
  return doc
end
