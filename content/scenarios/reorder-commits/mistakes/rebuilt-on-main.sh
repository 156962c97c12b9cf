# misses: main-unmoved
# scores: 0%
git switch main
for words in 'set the alarm' 'checklist' 'new evacuation plan' 'old fire plan'; do
  git cherry-pick "$(git log --format=%H --grep="$words" {{branch}})"
done
git branch --force {{branch}} main
