<!-- finds dog: The link "hypernym" to pet (pet) is there more than once. -->
<!-- mends <SynsetRelation relType="hypernym" target="pet"/><SynsetRelation relType="hypernym" target="pet"/> => <SynsetRelation relType="hypernym" target="pet"/> -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-pet"><Lemma writtenForm="pet" partOfSpeech="n"/><Sense id="pet-1" synset="pet"/></LexicalEntry>
<Synset id="pet" ili="" partOfSpeech="n"/>
<Synset id="dog" ili="" partOfSpeech="n"><SynsetRelation relType="hypernym" target="pet"/><SynsetRelation relType="hypernym" target="pet"/><SynsetRelation relType="other" target="pet" dc:type="a"/><SynsetRelation relType="other" target="pet" dc:type="b"/></Synset>
</Lexicon>
</LexicalResource>
