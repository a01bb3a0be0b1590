<!-- finds dog: The hypernyms lead round in a cycle: dog (dog) → pet (pet) → animal (animal) → dog (dog). -->
<WN>
<SYNSET><ID>puppy</ID><POS>n</POS><SYNONYM><LITERAL>puppy<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>dog<TYPE>hypernym</TYPE></ILR></SYNSET>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>pet<TYPE>hypernym</TYPE></ILR><ILR>animal<TYPE>hyponym</TYPE></ILR></SYNSET>
<SYNSET><ID>pet</ID><POS>n</POS><SYNONYM><LITERAL>pet<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>animal<TYPE>instance_hypernym</TYPE></ILR></SYNSET>
<SYNSET><ID>animal</ID><POS>n</POS><SYNONYM><LITERAL>animal<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
</WN>
