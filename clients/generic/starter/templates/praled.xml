<entry id="klic" homonym="1">
  <headword>klíč</headword>
  <pronunciation>klíč</pronunciation>
  <pos>noun</pos>
  <morphology>
    <gender>masculine-inanimate</gender>
    <paradigm>stroj</paradigm>
    <inflection form="2. j.">klíče</inflection>
  </morphology>
  <sense>
    <definition>kovový předmět, kterým se zamyká a odemyká zámek</definition>
    <syntax>
      <valency>klíč od čeho</valency>
    </syntax>
    <example>Nechal <mark>klíč</mark> od sklepa pod rohožkou.</example>
    <sense>
      <usage>figurative</usage>
      <definition>to, co umožňuje něco pochopit nebo něčeho dosáhnout</definition>
      <example>Trpělivost je <mark>klíčem</mark> k úspěchu.</example>
    </sense>
  </sense>
  <sense>
    <domain>music</domain>
    <definition>značka na začátku osnovy, která určuje výšku not</definition>
    <collocation>houslový klíč</collocation>
  </sense>
  <phrase>
    <expression>na klíč</expression>
    <definition>úplně hotový, připravený k užívání</definition>
  </phrase>
  <wordFormation>
    <derivative>klíček</derivative>
    <derivative>klíčový</derivative>
  </wordFormation>
  <etymology>z praslovanského <etymon xml:lang="sla">*ključь</etymon></etymology>
</entry>
