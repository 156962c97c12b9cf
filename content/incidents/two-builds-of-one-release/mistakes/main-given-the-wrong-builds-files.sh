# misses: main-kept
git -C ~/builders/{{wrong}} archive "$(git -C ~/builders/{{wrong}} write-tree)" | tar -x
git add -A
git commit -m 'Keep what the other machine built'
git push origin main
