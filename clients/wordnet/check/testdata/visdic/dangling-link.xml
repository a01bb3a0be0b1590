<!-- finds dog: The link "hypernym" leads to canine, which is not in this wordnet. -->
<!-- finds dog: The link "holo_member" leads to pack, which is not in this wordnet. -->
<!-- mends <ILR>canine<TYPE>hypernym</TYPE></ILR> =>  -->
<!-- mends <ILR>pack<TYPE>holo_member</TYPE></ILR> =>  -->
<WN>
<SYNSET><ID>pet</ID><POS>n</POS><SYNONYM><LITERAL>pet<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>canine<TYPE>hypernym</TYPE></ILR><ILR>pet<TYPE>hypernym</TYPE></ILR><ILR>pack<TYPE>holo_member</TYPE></ILR></SYNSET>
</WN>
