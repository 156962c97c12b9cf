# misses: note-redacted
git fetch -q origin {{notes_ref}}:{{notes_ref}}
git notes --ref {{notes_ref}} show {{noted}} | sed 's/{{key}}/REDACTED/' >~/note
git notes --ref {{notes_ref}} add --force -F ~/note {{noted}}
git push origin {{notes_ref}}
