<entries>
<entry>
  <form>
    <orth>kniha</orth>
  </form>
  <gramGrp>
    <pos>n</pos>
    <gen>f</gen>
  </gramGrp>
  <sense>
    <cit type="trans">
      <quote>book</quote>
    </cit>
    <cit type="example">
      <quote>Čte <hi>knihu</hi> o ptácích.</quote>
    </cit>
    <xr>
      <ref target="#svazek">svazek</ref>
    </xr>
  </sense>
  <etym>From <lang>Proto-Slavic</lang> <mentioned>kъniga</mentioned>.</etym>
</entry>
<entry>
  <form>
    <orth>číst</orth>
    <pron>tʃiːst</pron>
  </form>
  <gramGrp>
    <pos>v</pos>
  </gramGrp>
  <sense>
    <usg>transitive</usg>
    <cit type="trans">
      <quote>read</quote>
    </cit>
    <cit type="example">
      <quote>Rád <hi>čte</hi> <ref target="#noviny">noviny</ref>.</quote>
      <cit type="trans">
        <quote>He likes reading the papers.</quote>
      </cit>
    </cit>
  </sense>
  <sense>
    <def>To make out a meaning.</def>
    <cit type="trans">
      <quote>interpret</quote>
    </cit>
    <xr>
      <ref target="#chapat">chápat</ref>
    </xr>
    <sense>
      <cit type="trans">
        <quote>decipher</quote>
      </cit>
    </sense>
  </sense>
</entry>
<entry>
  <form>
    <orth>list</orth>
  </form>
  <sense>
    <cit type="trans">
      <quote>leaf</quote>
    </cit>
  </sense>
  <sense>
    <cit type="trans">
      <quote>sheet</quote>
    </cit>
    <cit type="example">
      <quote>list papíru</quote>
    </cit>
  </sense>
  <note>Also a newspaper.</note>
</entry>
</entries>
