# misses: new-clone-right
git -C ~/builders/{{wrong}} branch -m old
git merge --no-edit origin/{{last_tag}}
git push origin main
