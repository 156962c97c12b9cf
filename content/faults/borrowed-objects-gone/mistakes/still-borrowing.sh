# misses: clone-healthy
# scores: 70%
git clone --mirror {{url}} ../mirror.git
echo ../../../mirror.git/objects >.git/objects/info/alternates
{{land}}
