<entry xmlns="http://www.tei-c.org/ns/1.0" xml:id="bridge" xml:lang="en">
  <form type="lemma">
    <orth>bridge</orth>
    <pron>brɪdʒ</pron>
  </form>
  <gramGrp>
    <gram type="pos">noun</gram>
  </gramGrp>
  <sense xml:id="bridge.1">
    <usg type="hint">over a river</usg>
    <cit type="translationEquivalent" xml:lang="cs">
      <form><orth>most</orth></form>
      <gramGrp><gram type="gender">masculine</gram></gramGrp>
    </cit>
    <cit type="example">
      <quote>We crossed the <hi>bridge</hi> on foot.</quote>
      <cit type="translation" xml:lang="cs"><quote>Přešli jsme <hi>most</hi> pěšky.</quote></cit>
    </cit>
    <sense xml:id="bridge.1.1">
      <usg type="hint">narrow, for walkers</usg>
      <cit type="translationEquivalent" xml:lang="cs">
        <form><orth>lávka</orth></form>
      </cit>
    </sense>
  </sense>
  <sense xml:id="bridge.2">
    <usg type="domain">music</usg>
    <cit type="translationEquivalent" xml:lang="cs">
      <form><orth>kobylka</orth></form>
    </cit>
  </sense>
</entry>
