/** Why a job of a schedule ends when it does. */
package tropic.critical;
