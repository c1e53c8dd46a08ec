<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="squares" tilewidth="16" tileheight="16" tilecount="4" columns="4">
 <image source="squares.png" width="64" height="16"/>
 <tile id="2">
  <animation>
   <frame tileid="2" duration="300"/>
   <frame tileid="3" duration="400"/>
  </animation>
 </tile>
</tileset>
