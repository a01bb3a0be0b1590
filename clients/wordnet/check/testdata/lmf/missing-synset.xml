<!-- finds w-dog: A sense belongs to the synset cad, which is not in this wordnet. -->
<!-- mends <Sense id="dog-2" synset="cad"/> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/><Sense id="dog-2" synset="cad"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
