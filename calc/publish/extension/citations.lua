-- Citations and the list of works, by pandoc's citeproc, so that no engine or format has a style of its own.
return function(shared, settings)
  local meta = { lang = shared.frame.language, ["link-citations"] = true }
  for _, key in ipairs({ "bibliography", "csl", "references", "nocite" }) do meta[key] = settings[key] end
  local citations = { works = {}, given = meta.bibliography ~= nil or meta.references ~= nil }

  local function attempt(action, doc)
    local done, result = pcall(action, doc)
    if done then return result end
    shared.complain("bibliography", "", tostring(result):gsub("stack traceback.*", ""):gsub("%s+", " "))
    os.exit(1)
  end

  if citations.given then
    local everything = pandoc.Pandoc({}, { bibliography = meta.bibliography, references = meta.references,
      nocite = shared.inlines("@*") })
    for _, work in ipairs(attempt(pandoc.utils.references, everything)) do citations.works[work.id] = true end
  end

  function citations.note(cite)
    for _, citation in ipairs(cite.citations) do
      citations.used = citations.used or citations.works[citation.id] or citation.id == "*" and citations.given
    end
  end

  pandoc.Pandoc({}, { nocite = meta.nocite }):walk({
    Cite = function(cite)
      citations.note(cite)
      for _, citation in ipairs(cite.citations) do
        if citation.id ~= "*" and not citations.works[citation.id] then shared.complain("citation", "@" .. citation.id) end
      end
    end,
  })

  -- Pandoc's Basque dates add "(e)ko " to a year even when no month follows.
  local function bare_years(inlines)
    for index = #inlines, 1, -1 do
      local year = inlines[index].t == "Str" and inlines[index].text:match("^(.*%d%l?)%(e%)ko$")
      local following = inlines[index + 2]
      if year and not (following and pandoc.utils.stringify(following):match("^%l")) then
        inlines[index] = pandoc.Str(year)
        local closes = not following or pandoc.utils.stringify(following):match("^[.,;:)%]]")
        if closes and inlines[index + 1] and inlines[index + 1].t == "Space" then inlines:remove(index + 1) end
      end
    end
    return inlines
  end

  -- Nothing is left that a writer, or Quarto, would take for a citation or a bibliography.
  function citations.resolved(blocks)
    if not citations.used then return blocks end
    local anchors, count = {}, 0
    blocks = attempt(pandoc.utils.citeproc, pandoc.Pandoc(blocks, meta)).blocks:walk({
      Inlines = meta.lang == "eu" and bare_years or nil,
      Cite = function(cite) return cite.content end,
      Span = function(span)
        if span.classes:includes("csl-left-margin") then return span.content .. { pandoc.Space() } end
        if (span.classes[1] or ""):match("^csl%-") then return span.content end
      end,
      Div = function(div)
        if div.identifier == "refs" then return shared.div("part", div.content, "memoria-works") end
        if not div.classes:includes("csl-entry") then return nil end
        count = count + 1
        anchors["#" .. div.identifier], shared.linked["work-" .. count] = "#work-" .. count, true
        return shared.div("work", div.content, "work-" .. count)
      end,
    })
    return blocks:walk({
      Link = function(link)
        link.target = anchors[link.target] or link.target
        return link
      end,
    })
  end

  return citations
end
