<!-- finds w-dog: The link "antonym" leads back to where it begins. -->
<!-- mends <SenseRelation relType="antonym" target="dog-1"/> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"><SenseRelation relType="antonym" target="dog-1"/></Sense></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
