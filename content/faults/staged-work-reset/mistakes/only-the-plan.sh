# misses: feature-works
# Reads the blobs, and overlooks the trees.
git switch {{branch}}
mkdir -p "$(dirname {{plan}})"
git cat-file blob {{blob_id}} >{{plan}}
git add {{plan}}
git commit -m 'Recover the plan'
git pull --rebase origin main
{{land}}
