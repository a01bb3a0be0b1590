<!-- finds w-dog: WN-LMF has no relation "hypernym" between such ends. -->
<!-- finds w-dog: WN-LMF has no relation "antonym" between such ends. -->
<!-- finds dog: WN-LMF has no relation "near_antonym" between such ends. -->
<!-- finds dog: "barks_at" is not a known relation. -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"><SenseRelation relType="hypernym" target="cat-1"/><SenseRelation relType="antonym" target="cat"/><SenseRelation relType="exemplifies" target="cat"/></Sense></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/><Sense id="cat-1" synset="cat"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><SynsetRelation relType="near_antonym" target="cat"/><SynsetRelation relType="barks_at" target="cat"/></Synset>
<Synset id="cat" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
