<!-- finds dog: "hypernim" is not a known relation. -->
<WN>
<SYNSET><ID>pet</ID><POS>n</POS><SYNONYM><LITERAL>pet<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>pet<TYPE>hypernim</TYPE></ILR><ILR>pet<TYPE>Has-Holo-Member</TYPE></ILR></SYNSET>
</WN>
