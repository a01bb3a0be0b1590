<!-- finds w-dog: The link "antonym" leads to cat-1, which is not in this wordnet. -->
<!-- finds dog: The link "hypernym" leads to dog-1, which is not in this wordnet. -->
<!-- mends <SenseRelation relType="antonym" target="cat-1"/> =>  -->
<!-- mends <SynsetRelation relType="hypernym" target="dog-1"/> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"><SenseRelation relType="antonym" target="cat-1"/><SenseRelation relType="domain_topic" target="dog"/></Sense></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><SynsetRelation relType="hypernym" target="dog-1"/></Synset>
</Lexicon>
</LexicalResource>
