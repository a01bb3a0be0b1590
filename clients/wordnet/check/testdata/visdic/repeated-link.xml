<!-- finds dog: The link "HAS_HYPERONYM" to pet (pet) is there more than once. -->
<!-- mends <ILR>pet<TYPE>HAS_HYPERONYM</TYPE></ILR> =>  -->
<WN>
<SYNSET><ID>pet</ID><POS>n</POS><SYNONYM><LITERAL>pet<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>pet<TYPE>hypernym</TYPE></ILR><ILR>pet<TYPE>holo_member</TYPE></ILR><ILR>pet<TYPE>HAS_HYPERONYM</TYPE></ILR></SYNSET>
</WN>
