vary tag v2.1.0 v1.8.0 v3.0.2 v2.6.1
vary branch kiosk-fixes foyer-fixes gallery-patches
vary first screen audio
vary_number idle 90 60 180

repo museum-kiosk
as 'Leila Farouk'
write README.md '# museum-kiosk' '' 'The touch-screen guide in the foyer.'
write screen.conf 'brightness = 100' 'idle_seconds = 15' 'orientation = portrait'
write audio.conf 'volume = 100' 'output = speaker'
commit 'Configure the screen and the audio guide'
write exhibits.csv 'room,title' '1,Roman coins' '2,The wool trade'
commit 'List the exhibits'
tick
git tag -a -m "Release $tag" "$tag"
mark release
as 'Jonas Weber'
append exhibits.csv '3,Railway posters'
commit 'Add the poster gallery, which opens in spring'
mark newer
write map.svg '<svg viewBox="0 0 300 100"><title>Ground floor</title></svg>'
commit 'Start a floor map'
mark main

screen() {
  replace screen.conf 'idle_seconds = 15' "idle_seconds = $idle"
  commit 'Give visitors longer to read'
  append screen.conf 'touch_debounce_ms = 120'
  commit 'Ignore double taps'
}
audio() {
  replace audio.conf 'volume = 100' 'volume = 60'
  commit 'Turn the audio guide down'
  append audio.conf 'mute_speaker_on_headphones = yes'
  commit 'Mute the speaker for headphones'
}

as_learner
(
  scratch
  git switch -q --detach "$tag"
  screen
  audio
  mark rescued
)
if [[ $first == screen ]]; then visits=(screen audio); else visits=(audio screen); fi
for visit in "${visits[@]}"; do
  tick 86400
  git checkout -q "$tag"
  "$visit"
  tick
  git checkout -q main
done
