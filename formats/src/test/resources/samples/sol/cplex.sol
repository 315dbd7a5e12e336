<?xml version="1.0"?>
<CPLEXSolution><variables>
<variable name="x" index="0" value="1.5"/><variable name="y" index="1" value="2"/>
</variables></CPLEXSolution>
