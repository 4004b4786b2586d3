/**
 * How the reference UE signs in and stays so: registration, OpenID Connect, service authorisation and documents.
 *
 * <p>{@link org.mcpttss.referenceue.signin.SignIn} puts them in order. None shares code with the network that it
 * talks to, not even Milenage.
 */
package org.mcpttss.referenceue.signin;
