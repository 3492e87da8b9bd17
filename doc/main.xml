<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="GroupFilters">
<TitlePage>
<Title>GroupFilters</Title>
<Subtitle>Characteristic subgroups of finite groups, by refining filters</Subtitle>
<Author>The GroupFilters developers</Author>
<Copyright>GroupFilters is free software under the GNU General Public License,
version 2 or, at your option, any later version.</Copyright>
</TitlePage>
<TableOfContents/>
<Body>
<#Include SYSTEM "tutorial.xml">
<#Include SYSTEM "input.xml">
<#Include SYSTEM "filters.xml">
<#Include SYSTEM "refining.xml">
<#Include SYSTEM "series.xml">
<#Include SYSTEM "lie.xml">
<#Include SYSTEM "autgroup.xml">
<#Include SYSTEM "canonical.xml">
<#Include SYSTEM "identify.xml">
<#Include SYSTEM "census.xml">
<#Include SYSTEM "automorphisms.xml">
<#Include SYSTEM "mathematics.xml">
<#Include SYSTEM "limits.xml">
<#Include SYSTEM "figures.xml">
<#Include SYSTEM "contributing.xml">
</Body>
<TheIndex/>
</Book>
