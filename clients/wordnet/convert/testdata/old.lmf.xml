<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource xmlns:dc="http://purl.org/dc/elements/1.1/">
  <Lexicon id="old" label="Model-written, with faults" language="en" email="" license="CC0" version="1" dc:publisher="nobody">
    <Requires id="base" version="2"/>
    <Synset id="old-walk" ili="i5" partOfSpeech="v" members="old-walk-2 old-gone">
      <Example>we walk</Example>
      <Definition>go on foot</Definition>
      <SynsetRelation relType="hypernym" target="old-move"/>
      <SynsetRelation relType="part_holonym" target="old:step"/>
      <SynsetRelation relType="rhymes" target="old:step"/>
    </Synset>
    <LexicalEntry id="old-walk-v" colour="red">
      <Lemma writtenForm="walk" partOfSpeech="v"><Pronunciation variety="GB">wɔːk</Pronunciation></Lemma>
      <Sense id="old-walk-1" synset="old-missing"/>
      <Sense id="old-walk-2" synset="old-walk"><SenseRelation relType="also" target="old-walk-1"/><Count>3</Count></Sense>
      <Form writtenForm="walked"/>
      <SyntacticBehaviour subcategorizationFrame="Somebody ----s"/>
    </LexicalEntry>
    <LexicalEntry id="old-walk-v">
      <Lemma writtenForm="step" partOfSpeech="noun"/>
      <Sense synset="old:step"><SenseRelation relType="derivation" target="old-walk-2"/></Sense>
    </LexicalEntry>
    <Synset id="old:step"/>
  </Lexicon>
  <Lexicon id="wordless" label="Empty" language="en" email="" license="CC0" version="1">
    <Synset id="old-move" ili=""/>
  </Lexicon>
</LexicalResource>
