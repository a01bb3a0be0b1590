<entry id="oxford">
  <headword>Oxford</headword>
  <pronunciation>ˈɒksfəd</pronunciation>
  <kind>settlement</kind>
  <sense>
    <definition>a university city on the Thames</definition>
    <location latitude="51.75" longitude="-1.26">Oxfordshire, England</location>
    <example>The last train to <mark>Oxford</mark> had already left.</example>
  </sense>
  <attestation year="1086" source="Domesday Book">Oxeneford</attestation>
  <etymology>from Old English <etymon xml:lang="ang">Oxnaford</etymon> ‘ford of the oxen’</etymology>
  <derivative type="inhabitant">Oxonian</derivative>
  <translation xml:lang="cy">Rhydychen</translation>
</entry>
