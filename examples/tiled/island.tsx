<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="island" tilewidth="16" tileheight="16" tilecount="8" columns="4">
 <image source="island.png" width="64" height="32"/>
 <tile id="0" type="water"/>
 <tile id="1" type="grass"/>
 <tile id="2" type="shore"/>
 <tile id="3" type="cape"/>
 <tile id="4" type="bay"/>
 <tile id="5" type="tree"/>
 <tile id="6" type="rock"/>
 <tile id="7" type="flowers"/>
</tileset>
