<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-written sample for Lexarium. A synset has the same id in both wordnets. -->
<WN>
  <SYNSET>
    <ID>LEX-001-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">věc</LITERAL>
      <LITERAL sense="1">entita</LITERAL>
    </SYNONYM>
    <DEF>cokoli, co lze pojmenovat a o čem lze mluvit</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-002-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">živý tvor</LITERAL>
      <LITERAL sense="1">organismus</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>to, co roste, přijímá potravu a umírá</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-003-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">zvíře</LITERAL>
      <LITERAL sense="1">živočich</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-002-n</ILR>
    <DEF>živý tvor, který vnímá okolí a sám se pohybuje</DEF>
    <USAGE>Na zahradě hrabalo nějaké zvíře.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-004-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">savec</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-003-n</ILR>
    <DEF>živočich, který krmí mláďata mlékem</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-005-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">pes</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <ILR type="holo_member">LEX-025-n</ILR>
    <DEF>domácí šelma, která štěká, chovaná jako hlídač nebo společník</DEF>
    <USAGE>Pes čekal celé odpoledne u branky.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-006-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">štěně</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-005-n</ILR>
    <DEF>mládě psa</DEF>
    <USAGE>Štěně rozkousalo pantofel.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-007-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">ovčácký pes</LITERAL>
      <LITERAL sense="2">ovčák</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-005-n</ILR>
    <DEF>pes vycvičený k tomu, aby držel stádo pohromadě</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-008-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">jezevčík</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-005-n</ILR>
    <DEF>dlouhý krátkonohý pes vyšlechtěný k lovu v norách</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-009-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">kočka</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <DEF>malá domácí šelma, která přede a loví myši</DEF>
    <USAGE>Kočka spí na teplých kamnech.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-010-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">kůň</LITERAL>
      <LITERAL sense="1">oř</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <DEF>velký domácí lichokopytník užívaný k jízdě a tahu</DEF>
    <USAGE>Kůň pije vodu.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-011-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">kráva</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <DEF>dospělá samice skotu chovaná pro mléko</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-012-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">vlk</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <ILR type="holo_member">LEX-025-n</ILR>
    <DEF>divoký příbuzný psa, který loví ve skupině</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-013-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">pták</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-003-n</ILR>
    <DEF>opeřený živočich se zobákem, který snáší vejce</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-014-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">volavka</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-013-n</ILR>
    <DEF>dlouhonohý pták, který loví ryby na mělčině</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-015-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">ryba</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-003-n</ILR>
    <DEF>živočich, který žije ve vodě a dýchá žábrami</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-016-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">kapr</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-015-n</ILR>
    <DEF>zavalitá sladkovodní ryba chovaná v rybnících</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-017-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">člověk</LITERAL>
      <LITERAL sense="1">osoba</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-002-n</ILR>
    <DEF>muž, žena nebo dítě</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-018-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">darebák</LITERAL>
      <LITERAL sense="2">pes</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-017-n</ILR>
    <DEF>člověk, který se k druhým chová podle</DEF>
    <USAGE>Ten pes odešel bez placení.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-019-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">ovčák</LITERAL>
      <LITERAL sense="1">pastýř</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-017-n</ILR>
    <DEF>člověk, který se stará o ovce</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-020-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">rostlina</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-002-n</ILR>
    <DEF>organismus, který koření na jednom místě a žije ze světla</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-021-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">strom</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-020-n</ILR>
    <ILR type="holo_member">LEX-026-n</ILR>
    <DEF>vysoká rostlina s dřevnatým kmenem</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-022-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">lípa</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-021-n</ILR>
    <DEF>strom se srdčitými listy a vonnými květy</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-023-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">limeta</LITERAL>
      <LITERAL sense="1">limetka</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-030-n</ILR>
    <DEF>malý kyselý zelený citrusový plod</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-024-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">skupina</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>několik věcí nebo tvorů braných jako celek</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-025-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">smečka</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-024-n</ILR>
    <DEF>skupina zvířat, která spolu loví</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-026-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">les</LITERAL>
      <LITERAL sense="1">hvozd</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-024-n</ILR>
    <DEF>velká plocha porostlá stromy</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-027-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">látka</LITERAL>
      <LITERAL sense="1">hmota</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>to, z čeho věci jsou</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-028-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">dřevo</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-027-n</ILR>
    <ILR type="holo_portion">LEX-021-n</ILR>
    <DEF>tvrdá hmota pod kůrou stromu</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-029-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">voda</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-027-n</ILR>
    <ILR type="holo_portion">LEX-036-n</ILR>
    <DEF>čirá kapalina, která padá jako déšť</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-030-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">jídlo</LITERAL>
      <LITERAL sense="1">potrava</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-027-n</ILR>
    <DEF>to, co lidé a zvířata jedí</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-031-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">chleba</LITERAL>
      <LITERAL sense="1">chléb</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-030-n</ILR>
    <DEF>pečivo z mouky, vody a kvasu</DEF>
    <USAGE>Ukrojila si silný krajíc chleba.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-032-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">nápoj</LITERAL>
      <LITERAL sense="1">pití</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-030-n</ILR>
    <DEF>tekutina určená k pití</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-033-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">čaj</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-032-n</ILR>
    <DEF>horký nápoj z vyluhovaných sušených listů</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-034-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">pivo</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-032-n</ILR>
    <DEF>hořký nápoj vařený ze sladu a chmele</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-035-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">mléko</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-032-n</ILR>
    <DEF>bílá tekutina, kterou savci krmí mláďata</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-036-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">řeka</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>široký vodní tok, který teče do jezera nebo do moře</DEF>
    <USAGE>Řeka přes noc stoupla.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-037-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">břeh</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <ILR type="holo_part">LEX-036-n</ILR>
    <DEF>země podél okraje řeky</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-038-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">nádoba</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>dutý předmět, do kterého se něco dává</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-039-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">šálek</LITERAL>
      <LITERAL sense="1">hrnek</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-038-n</ILR>
    <DEF>malá nádoba s uchem, ze které se pije</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-040-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">pocit</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>to, co člověk vnímá ze svého těla nebo mysli</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-041-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">hlad</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-040-n</ILR>
    <DEF>pocit potřeby jídla</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-042-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">žízeň</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-040-n</ILR>
    <DEF>pocit potřeby napít se</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-043-n</ID>
    <POS>n</POS>
    <SYNONYM>
      <LITERAL sense="1">rok</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-001-n</ILR>
    <DEF>doba, za kterou Země oběhne Slunce</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-044-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">konzumovat</LITERAL>
      <LITERAL sense="1">požívat</LITERAL>
    </SYNONYM>
    <DEF>přijímat potravu nebo nápoj</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-045-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">jíst</LITERAL>
      <LITERAL sense="1">sníst</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-044-v</ILR>
    <ILR type="also_see">LEX-047-v</ILR>
    <DEF>žvýkat a polykat potravu</DEF>
    <USAGE>Jíme v poledne.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-046-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">hltat</LITERAL>
      <LITERAL sense="1">zhltnout</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-045-v</ILR>
    <DEF>rychle a hladově jíst</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-047-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">pít</LITERAL>
      <LITERAL sense="1">napít se</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-044-v</ILR>
    <ILR type="subevent">LEX-053-v</ILR>
    <ILR type="derived">LEX-032-n</ILR>
    <DEF>přijímat ústy tekutinu</DEF>
    <USAGE>Poutníci pili ze studánky.</USAGE>
    <USAGE>Vypij ten čaj, dokud je horký.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-048-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">usrkávat</LITERAL>
      <LITERAL sense="1">upíjet</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-047-v</ILR>
    <DEF>pít po malých doušcích</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-049-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="2">hltat</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-047-v</ILR>
    <DEF>pít rychle, velkými doušky</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-050-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">chlemtat</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-047-v</ILR>
    <DEF>pít nabíráním na jazyk</DEF>
    <USAGE>Kočka chlemtala mléko.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-051-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">dopít</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-047-v</ILR>
    <DEF>vypít do dna</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-052-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="2">pít</LITERAL>
      <LITERAL sense="1">popíjet</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-047-v</ILR>
    <DEF>často požívat alkohol</DEF>
    <USAGE>Už rok nepije.</USAGE>
  </SYNSET>
  <SYNSET>
    <ID>LEX-053-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">polykat</LITERAL>
      <LITERAL sense="1">spolknout</LITERAL>
    </SYNONYM>
    <DEF>posouvat něco hrdlem dolů</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-054-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">pohybovat se</LITERAL>
    </SYNONYM>
    <DEF>měnit své místo</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-055-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">jít</LITERAL>
      <LITERAL sense="1">chodit</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-054-v</ILR>
    <DEF>pohybovat se kroky</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-056-v</ID>
    <POS>v</POS>
    <SYNONYM>
      <LITERAL sense="1">běžet</LITERAL>
      <LITERAL sense="1">utíkat</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-054-v</ILR>
    <DEF>pohybovat se po nohou rychleji než chůzí</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-057-a</ID>
    <POS>a</POS>
    <SYNONYM>
      <LITERAL sense="1">horký</LITERAL>
    </SYNONYM>
    <ILR type="near_antonym">LEX-058-a</ILR>
    <DEF>mající vysokou teplotu</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-058-a</ID>
    <POS>a</POS>
    <SYNONYM>
      <LITERAL sense="1">studený</LITERAL>
      <LITERAL sense="1">chladný</LITERAL>
    </SYNONYM>
    <ILR type="near_antonym">LEX-057-a</ILR>
    <DEF>mající nízkou teplotu</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-059-a</ID>
    <POS>a</POS>
    <SYNONYM>
      <LITERAL sense="1">hladový</LITERAL>
    </SYNONYM>
    <ILR type="be_in_state">LEX-041-n</ILR>
    <DEF>potřebující jíst</DEF>
  </SYNSET>
  <SYNSET>
    <ID>LEX-060-r</ID>
    <POS>r</POS>
    <SYNONYM>
      <LITERAL sense="1">rychle</LITERAL>
    </SYNONYM>
    <DEF>za krátkou dobu</DEF>
  </SYNSET>
</WN>
