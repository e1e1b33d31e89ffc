<made-up><Relationship Id="1" Type="/sharedStrings" Target="part"/>
<Relationship Id="2" Type="/styles" Target="/xl/part"/><workbookPr date1904="1"/>
<sheet name="a" state="visible" id="1"/><si><t>park</t><rPh><t>p</t></rPh></si>
<numFmt numFmtId="164" formatCode='[$-409]"on" d\-m'/>
<cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs>
<row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><t>pool</t></c><c t="str"><v>date</v></c></row>
<row><c s="1"><f>1/10</f><v>0.1</v></c><c t="b"><v>1</v></c><c r="C2" s="2"><v>45000.5</v></c></row>
</made-up>
