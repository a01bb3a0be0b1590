<entries>
<entry id="kniha">
  <lexical-unit>
    <form lang="cs"><text>kniha</text></form>
  </lexical-unit>
  <pronunciation>
    <form lang="cs"><text>kɲɪɦa</text></form>
  </pronunciation>
  <sense id="kniha.1">
    <grammatical-info value="Noun"/>
    <gloss lang="en"><text>book</text></gloss>
    <definition>
      <form lang="en"><text>Printed sheets, bound together.</text></form>
    </definition>
    <example>
      <form lang="cs"><text>Čte knihu.</text></form>
      <translation>
        <form lang="en"><text>She is reading a book.</text></form>
      </translation>
    </example>
  </sense>
</entry>
<entry id="list">
  <lexical-unit>
    <form lang="cs"><text>list</text></form>
  </lexical-unit>
  <sense id="list.1">
    <grammatical-info value="Noun"/>
    <gloss lang="en"><text>leaf</text></gloss>
    <relation type="Compare" ref="kniha"/>
    <subsense id="list.2">
      <gloss lang="en"><text>sheet</text></gloss>
    </subsense>
  </sense>
  <note>
    <form lang="en"><text>Also a newspaper.</text></form>
  </note>
</entry>
</entries>
