<made-up><style name="h"><table-properties display="false"/></style><table name="b" style-name="h"/>
<table name="a"><table-row><table-cell><p>new<s c="2"/>park</p></table-cell>
<table-cell><annotation><p>a remark</p></annotation><p>pool</p></table-cell></table-row>
<table-row number-rows-repeated="2">
<table-cell value-type="percentage" value="0.1" formula="=1/10" number-columns-repeated="2"/></table-row>
<table-row><covered-table-cell/><table-cell value-type="boolean" boolean-value="true"/></table-row>
</table></made-up>
