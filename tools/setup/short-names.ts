/**
 * Members of the engine's own classes that the build shortens, as a game's minifier cannot know that it may. They are
 * those of the code that every game has. spec/short-names.test.ts checks that no use of one reaches a game, a file, a
 * library or the platform, so take a name out of here if it ever has to.
 */
export const SHORTENED_NAMES: readonly string[] = `
  abandon addAfter addClip addCommand addFields addPart addQuad addQuads addQuadsUpTo addRecordings addRun annex
  become beginClip beginTick blender blurIfLost boxes cancelAll cancelLost cancelLostTouches cellFor chart checkAlive
  checkPrepared claim claimants content cutTo deliver dismiss endClip endFrame ended enter enterIfDue exitIfDue
  exiting facets fillBox fillsWorld finished fit fitStamp fitTo fitToParent flatten frameUpdate give glider halted
  handlers holdsMasks inSpaceOf isDown isEmpty isInMotion isInTarget isLast isLittleEndian isSettled isSwallowed
  isVoid keepQuads land leaving legs lenses locate lower marks mountOn movedTo nodes noteChange noteChangeBelow
  noteHalt notePose noteRow onlookers optics ordered outgoing pack paintContent partAt pen playAllInto playInner
  playheads poses quadRoom queues raise refreshMatrix reopen resetTransform resized restOf roster route seek seenFrom
  setAlpha setFill setMaterial setPainted setPosition setShape setSource setTint setTrack setValue sheets showFrame
  showTexture shows snappedBox soleStamp stamps startOf startX startY surfaceOf swallower takeBack takes tasks
  texelsOf texelsOn toClaimant toFrame toHandler toOnlooker unpack updateMatrix wantsDefaults wrapper writeQuad writer
`
  .trim()
  .split(/\s+/);
