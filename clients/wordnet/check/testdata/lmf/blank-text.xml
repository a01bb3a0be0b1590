<!-- finds w-dog: An example is blank. -->
<!-- finds dog: A definition is blank. -->
<!-- mends <Example/> =>  -->
<!-- mends <Definition> </Definition> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"><Example/></Sense></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><Definition> </Definition></Synset>
</Lexicon>
</LexicalResource>
