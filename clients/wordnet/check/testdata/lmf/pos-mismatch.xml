<!-- finds bark: The part of speech is v, but that of the hypernym sound (sound) is n. -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-bark"><Lemma writtenForm="bark" partOfSpeech="v"/><Sense id="bark-1" synset="bark"/></LexicalEntry>
<LexicalEntry id="w-sound"><Lemma writtenForm="sound" partOfSpeech="n"/><Sense id="sound-1" synset="sound"/></LexicalEntry>
<Synset id="bark" ili="" partOfSpeech="v"><SynsetRelation relType="hypernym" target="sound"/></Synset>
<Synset id="sound" ili="" partOfSpeech="n"><SynsetRelation relType="hyponym" target="bark"/></Synset>
</Lexicon>
</LexicalResource>
