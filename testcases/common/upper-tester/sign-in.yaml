# What a step can ask of the user about signing in.
format: 1

actions:
  sign-in: {text: Switch the client on and sign it in.}
  sign-out: {text: "Sign the client out, or switch it off."}

checks:
  signed-in: {text: "Does the client show that the user is signed in and can use MCPTT?"}
  sign-in-failed: {text: "Is the user told that the sign-in failed?"}
  not-authorised: {optional: [peer], text: "Is the user told that this is not allowed?"}
