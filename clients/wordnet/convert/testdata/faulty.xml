<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written, with the faults and dialects of real files. -->
<WN xml:lang="cs" label="Zkouška" license="CC0">
<SYNSET><ID>ENG20-00000011-n</ID><POS>n</POS><SYNONYM><LITERAL>zvíře<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>živý  tvor &amp; &lt;spol.&gt;</DEF><BCS>1</BCS><DOMAIN>zoology</DOMAIN></SYNSET>
<SYNSET><ID>12:pes</ID><POS>n</POS><SYNONYM><LITERAL sense="10" lnote="hanlivě">pes</LITERAL><LITERAL sense="x">rock 'n' roll</LITERAL><LITERAL/></SYNONYM><SYNONYM xml:lang="en"><LITERAL>cad</LITERAL></SYNONYM><ILR type="HAS_HYPERONYM" link="ENG20-00000011-n"/><ILR type="holo_member">smečka</ILR><SNOTE>první</SNOTE><SNOTE>druhá</SNOTE></SYNSET>
<SYNSET><ID>pes</ID><POS>n</POS><SYNONYM><LITERAL>pes<SENSE>2</SENSE><ILR>dát<TYPE>eng_derivative</TYPE><WORD>vložit</WORD></ILR></LITERAL></SYNONYM><SR><TYPE>hypernym</TYPE>ENG20-00000011-n</SR><ILR>12:pes<TYPE>rhymes</TYPE></ILR><USAGE>Pes štěká.</USAGE><ILI>i7</ILI></SYNSET>
<SYNSET><ID>pes</ID><POS>částice</POS><NL>yes</NL></SYNSET>
<SYNSET><ID>dát</ID><POS>v</POS><SYNONYM><LITERAL>dát<SENSE>8</SENSE></LITERAL><LITERAL>vložit<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>dát<TYPE>verb_group</TYPE></ILR><VALENCY><FRAME>kdo1*AG(person:1)=co4*OBJ(object:1)</FRAME><FRAME>{vložit} kdo1*AG(person:1)=do čeho2*OBJ(container:1)</FRAME></VALENCY></SYNSET>
<SYNSET><ID>rychle</ID><POS>b</POS><SYNONYM><LITERAL>rychle<SENSE>1.1</SENSE></LITERAL></SYNONYM></SYNSET>
</WN>
