<entry id="drainage-basin">
  <term>drainage basin</term>
  <pos>noun</pos>
  <synonym status="admitted">catchment area</synonym>
  <category subcategory="hydrology">geography</category>
  <definition>area of land from which all surface water runs off to one river or lake</definition>
  <example>The <mark>drainage basin</mark> of the Elbe covers most of Bohemia.</example>
  <translation xml:lang="cs">
    <equivalent>povodí</equivalent>
  </translation>
  <translation xml:lang="de">
    <equivalent>Einzugsgebiet</equivalent>
  </translation>
</entry>
