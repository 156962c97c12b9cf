# The server makes the real commit later. This copy only tells the guard what it changes.
draw colleague chore
git checkout -q --detach main
mark before-colleague
change "$colleague"
mark colleague
git checkout -q main
