# misses: readable
# scores: 60%
# The leaver is locked out, but still knows the password.
sed -i '/^# {{leaver}}/,+1d' recipients.txt
for file in secrets/*.age; do
  plain=$(age -d -i ~/.config/age/keys.txt "$file")
  age -a -R recipients.txt -o "$file" <<<"$plain"
done
git commit -am 'Remove the key'
git push
