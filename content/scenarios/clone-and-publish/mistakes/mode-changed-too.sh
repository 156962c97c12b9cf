# misses: only-the-line
# scores: 50%
git clone ~/remotes/allotments.git ~/projects/allotments
cd ~/projects/allotments
git switch --create {{branch}} origin/{{base}}
echo '{{line}}' >>watering.txt
chmod +x watering.txt
git commit --all --message 'Join the watering rota'
git push --set-upstream origin HEAD
