<#-- The holders of libraries whose jars carry no notice, though their licence asks for one. -->
<#assign holders = {
  "com.samskivert": "2010, Michael Bayne",
  "org.codehaus.woodstox": "2010-, FasterXML.com"
}>
Third-party notices

qaplab.jar contains the libraries below, unchanged. Their licences apply to them, not to qaplab.
The folder named after a library holds the licence and notice files that came with it, and
licences/ holds the text of each licence. Where a text leaves the years and the holder open, they
are those given here.
<#list dependencyMap as entry>
<#assign library = entry.getKey() licences = entry.getValue()?join(", ")>

${library.groupId}:${library.artifactId} ${library.version}
  ${licences}
<#if licences != "Apache-2.0">
<#-- A library that is missing above stops the build here. -->
  Copyright (c) ${holders[library.groupId]}
</#if>
<#if library.url??>
  ${library.url}
</#if>
</#list>
