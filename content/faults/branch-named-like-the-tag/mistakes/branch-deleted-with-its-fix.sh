# misses: fix-saved
# finds: lost-others-work
git -C ~/builders/{{wrong}} branch -m old
git push origin :refs/heads/{{last_tag}}
