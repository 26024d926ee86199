-- What Quarto adds to Pandoc, as far as the templates use it:
-- numbered figures and tables, references to them, alt text, and links to .qmd files.
-- Typst does its own numbering.
local numbered_here = not FORMAT:match("typst")
local words = { fig = "Figure", tbl = "Table" }
local counts, names = { fig = 0, tbl = 0 }, {}

local function number(element)
  local kind = element.identifier:match("^(%a+)%-")
  if not (numbered_here and words[kind]) then return nil end
  counts[kind] = counts[kind] + 1
  names[element.identifier] = words[kind] .. "\u{a0}" .. counts[kind]
  element.caption.long[1].content:insert(1, pandoc.Str(names[element.identifier] .. ": "))
  return element
end

local function describe(image)
  local alt = image.attributes["fig-alt"]
  if not alt then return nil end
  image.attributes["fig-alt"] = nil
  image.caption = pandoc.Inlines(alt)
  return image
end

local function refer(cite)
  local id = cite.citations[1].id
  if not words[id:match("^(%a+)%-")] then return nil end
  if numbered_here then return pandoc.Link(names[id] or id, "#" .. id) end
  return pandoc.RawInline("typst", "#ref(<" .. id .. ">);")
end

local function relink(link)
  link.target = link.target:gsub("%.qmd$", ".html"):gsub("%.qmd#", ".html#")
  return link
end

return {
  { Figure = number, Table = number, Image = describe },
  { Cite = refer, Link = relink },
}
