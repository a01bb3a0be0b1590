<entry id="harbour" homonym="1">
  <headword>harbour</headword>
  <variant>harbor</variant>
  <pronunciation>ˈhɑːbə</pronunciation>
  <pos>noun</pos>
  <sense>
    <definition>a stretch of sheltered water where ships can lie at anchor or tie up</definition>
    <example>The ferry crept into the <mark>harbour</mark> at dawn.</example>
    <collocation>natural harbour</collocation>
    <sense>
      <definition>the quays and streets beside such water</definition>
      <example>We had lunch down at the <mark>harbour</mark>.</example>
    </sense>
  </sense>
  <sense>
    <usage>figurative</usage>
    <definition>a place where someone is safe from trouble</definition>
    <example>The library was her <mark>harbour</mark> in those years.</example>
  </sense>
  <etymology>from Middle English <etymon xml:lang="enm">herberwe</etymon> ‘shelter, lodging’</etymology>
</entry>
